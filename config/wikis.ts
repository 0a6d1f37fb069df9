import { z } from 'zod';

const webAddress = z.url({ protocol: /^https?$/ }).transform((url) => url.replace(/\/+$/, ''));

/** Wikis, and Outlook's calendar. */
export const wikiSettings = {
  PIPER_SYNC_INTERVAL_MS: z.coerce.number().int().positive().default(3_600_000),
  NOTION_API_URL: webAddress.default('https://api.notion.com'),
  OUTLOOK_API_URL: webAddress.default('https://graph.microsoft.com'),
  OUTLOOK_LOGIN_URL: webAddress.default('https://login.microsoftonline.com/common'),
  OUTLOOK_CLIENT_ID: z.string().trim().optional(),
  OUTLOOK_CLIENT_SECRET: z.string().trim().optional(),
};
