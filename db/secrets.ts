import { createCipheriv, createDecipheriv, hkdfSync, randomBytes } from 'node:crypto';

const IV_BYTES = 12;
const TAG_BYTES = 16;

/** AES-256-GCM. `boundTo` names the row, so that a sealed value copied to another row does not open. */
export interface Secrets {
  seal(text: string, boundTo: string): string;
  /** Undefined when the value was sealed with an unknown key or for another row. */
  open(sealed: string, boundTo: string): string | undefined;
}

const derive = (secretKey: string) => Buffer.from(hkdfSync('sha256', secretKey, '', 'piper stored tokens', 32));

/** Seals with `secretKey`, and also opens what the old keys sealed. */
export function createSecrets(secretKey: string, oldKeys: string[] = []): Secrets {
  const current = derive(secretKey);
  const keys = [current, ...oldKeys.map(derive)];
  return {
    seal(text, boundTo) {
      const iv = randomBytes(IV_BYTES);
      const cipher = createCipheriv('aes-256-gcm', current, iv).setAAD(Buffer.from(boundTo));
      const data = Buffer.concat([cipher.update(text, 'utf8'), cipher.final()]);
      return `v1.${Buffer.concat([iv, cipher.getAuthTag(), data]).toString('base64url')}`;
    },
    open(sealed, boundTo) {
      const bytes = Buffer.from(sealed.slice('v1.'.length), 'base64url');
      for (const key of keys) {
        try {
          const decipher = createDecipheriv('aes-256-gcm', key, bytes.subarray(0, IV_BYTES));
          decipher.setAAD(Buffer.from(boundTo)).setAuthTag(bytes.subarray(IV_BYTES, IV_BYTES + TAG_BYTES));
          return Buffer.concat([decipher.update(bytes.subarray(IV_BYTES + TAG_BYTES)), decipher.final()]).toString();
        } catch {
          // Not this key.
        }
      }
      return undefined;
    },
  };
}
