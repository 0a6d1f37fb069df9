import { obtain } from './obtain.js';
import { isListening, LOOPBACK } from './ports.js';
import { programs } from './programs.js';
import type { Server } from './server.js';

export const chroma: Server = {
  name: 'chroma',
  title: 'Chroma',
  setting: 'CHROMA_URL',
  without: 'documents are searched by their words only',
  stopSignal: 'SIGTERM',
  async prepare({ settings, report, folder }) {
    const command = await obtain(programs.chroma, settings.PIPER_CACHE, report);
    return async (choosePort) => {
      const port = await choosePort('chroma');
      return {
        command: [...command, 'run', '--path', folder, '--host', LOOPBACK, '--port', `${port}`],
        // It prints its address before it listens, and nothing after.
        isReady: async (output) => output.includes(`:${port}`) && (await isListening(port)),
        env: { CHROMA_URL: `http://${LOOPBACK}:${port}` },
      };
    };
  },
};
