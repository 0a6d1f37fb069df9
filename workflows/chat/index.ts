export { postMessage, setChannelProject } from './changes.js';
export { deliverChatReply } from './deliver.js';
