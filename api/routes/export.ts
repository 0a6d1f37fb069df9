import { pipeline } from 'node:stream/promises';
import { exportUser } from '../../runtime/user-data.js';
import { route } from '../route.js';

export const exportRoute = route({
  method: 'get',
  path: '/me/export',
  summary: 'Download everything stored about you in this workspace, but for secrets',
  async handle({ services, limits, ctx, response }) {
    await limits.count(response, ['exports', ctx.userId]);
    await pipeline(exportUser(services.db, ctx), response.attachment('piper-export.json'));
    return undefined;
  },
});
