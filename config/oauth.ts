import { z } from 'zod';

const appCredential = z.string().trim().optional();

/** Piper's own registration at each provider. Without one, users paste a token instead. */
export const oauthSettings = {
  GITHUB_CLIENT_ID: appCredential,
  GITHUB_CLIENT_SECRET: appCredential,
  GOOGLE_CLIENT_ID: appCredential,
  GOOGLE_CLIENT_SECRET: appCredential,
  SLACK_CLIENT_ID: appCredential,
  SLACK_CLIENT_SECRET: appCredential,
};
