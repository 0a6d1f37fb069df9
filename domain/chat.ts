import type { Surface } from './context.js';

/** A chat platform is a surface of its own, so commands can be set per platform. */
export type ChatProvider = Surface;

/** Someone's account in one team of a chat platform. */
export interface ChatPerson {
  provider: ChatProvider;
  team_id: string;
  person_id: string;
}

export interface ChatRoom {
  id: string;
  name: string;
  purpose: string;
  kind: 'public' | 'private' | 'direct';
}

/** A room, or a thread in it. */
export interface ChatPlace {
  room_id: string;
  thread_id?: string;
}

/** A message that Piper posted. */
export interface Posted extends ChatPlace {
  message_id: string;
}

export interface ChatMessage {
  id: string;
  thread_id?: string;
  person_id?: string;
  /** Plain text, with the platform's markup decoded. */
  text: string;
  permalink: string;
}

/** Something a person did in a room. */
export interface ChatAct extends ChatPerson, ChatPlace {
  /** The same for every delivery of it. */
  id: string;
}

export interface MessageEvent extends ChatAct, Pick<ChatMessage, 'text' | 'permalink'> {
  kind: 'message';
  at: string;
  message_id: string;
  /** In the person's own conversation with Piper. */
  direct: boolean;
  /** Direct, or it mentions Piper. That mention is left out of `text` and `mentions`. */
  addressed: boolean;
  mentions: string[];
  /** It calls on everyone in the room. */
  broadcast: boolean;
}

export interface ReactionEvent extends ChatAct {
  kind: 'reaction_added' | 'reaction_removed';
  at: string;
  message_id: string;
  /** Its name, with no colons and no skin tone. */
  emoji: string;
  author_id?: string;
}

export interface MoveEvent extends ChatAct {
  kind: 'joined' | 'left';
  at: string;
}

/** What happens in rooms, whether or not it is meant for Piper. Bots' posts and edits are not events. */
export type ChatEvent = MessageEvent | ReactionEvent | MoveEvent;

export interface Button {
  label: string;
  /** Comes back when it is clicked. */
  value: string;
  tone?: 'primary' | 'danger';
}

export interface Outgoing {
  /** Markdown. */
  text: string;
  buttons?: Button[];
}

/** The signal that has a delivery look at its reply again. */
export const LOOK_AGAIN_SIGNAL = 'lookAgain';
