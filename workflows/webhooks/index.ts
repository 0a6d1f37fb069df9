export { followWebhook } from './follow.js';
