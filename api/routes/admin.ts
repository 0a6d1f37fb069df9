import { route } from '../route.js';

export const adminRoutes = [
  route({
    method: 'get',
    path: '/admin/classifier',
    summary: "Both classifier arms' figures, since this API process started",
    admin: true,
    handle: async ({ assistant }) => ({ arms: await assistant.arms() }),
  }),
];
