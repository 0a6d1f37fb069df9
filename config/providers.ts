import { z } from 'zod';

export const providerSettings = {
  LINEAR_API_URL: z.url({ protocol: /^https?$/ }).default('https://api.linear.app/graphql'),
};
