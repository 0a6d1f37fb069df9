import { z } from 'zod';

const credential = z.string().trim().optional();
const address = z.url({ protocol: /^https?$/ });
const base = address.transform((url) => url.replace(/\/*$/, '/'));
const numericId = z.string().trim().regex(/^\d+$/, 'must be an id, which is all digits').optional();

export const chatSettings = {
  SLACK_BOT_TOKEN: credential,
  SLACK_SIGNING_SECRET: credential,
  SLACK_APP_TOKEN: credential,
  SLACK_API_URL: base.default('https://slack.com/api/'),

  TEAMS_APP_ID: credential,
  TEAMS_APP_SECRET: credential,
  TEAMS_TENANT_ID: z
    .string()
    .trim()
    .toLowerCase()
    .pipe(z.guid("must be the directory's id, not its domain"))
    .optional(),
  TEAMS_LOGIN_URL: base.default('https://login.microsoftonline.com/'),
  TEAMS_KEYS_URL: address.default('https://login.botframework.com/v1/.well-known/keys'),

  DISCORD_BOT_TOKEN: credential,
  DISCORD_APP_ID: numericId,
  DISCORD_SERVER_ID: numericId,
  DISCORD_PUBLIC_KEY: z
    .string()
    .trim()
    .regex(/^[\da-f]{64}$/i, 'must be 64 hexadecimal digits')
    .optional(),
  DISCORD_API_URL: base.default('https://discord.com/api/v10/'),
};
