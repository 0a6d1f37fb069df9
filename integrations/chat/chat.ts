import type {
  ChatAct,
  ChatEvent,
  ChatMessage,
  ChatPerson,
  ChatPlace,
  ChatRoom,
  Outgoing,
  Posted,
} from '../../domain/chat.js';

/**
 * One chat platform, as Piper's own app there. Every failure is a PiperError: `not_found` for a room or message that
 * Piper cannot reach, and `unavailable` when a post may have been made.
 */
export interface Chat {
  /** As people call it: `Slack`. */
  name: string;
  teamName(): Promise<string>;
  personName(personId: string): Promise<string>;
  room(roomId: string): Promise<ChatRoom>;
  /** By its name, with or without the `#`, or by its id. */
  findRoom(name: string): Promise<ChatRoom | undefined>;
  /** The rooms that a person belongs to at this moment, of those that Piper can see. */
  roomsOf(personId: string): Promise<ChatRoom[]>;
  /** The id of a person's own conversation with Piper. */
  directRoom(personId: string): Promise<string>;
  message(roomId: string, messageId: string): Promise<ChatMessage>;
  /** The thread that a message starts, oldest first. A message that starts none comes alone. */
  thread(roomId: string, messageId: string): Promise<ChatMessage[]>;

  /** `marker` is hidden in the message. */
  post(place: ChatPlace, message: Outgoing, marker: string): Promise<Posted>;
  /** Throws if it cannot tell. */
  findPost(place: ChatPlace, marker: string, since: string): Promise<Posted | undefined>;
  update(posted: Posted, message: Outgoing): Promise<void>;
  /** A message that is gone already counts as removed. */
  remove(posted: Posted): Promise<void>;
  /** Shows a message to one person in a room. It can be neither found nor updated. */
  whisper(place: ChatPlace, personId: string, message: Outgoing): Promise<void>;
}

/** The platform's own way to answer a request, which works even in a room that Piper is not in. */
export type Respond = (message: Outgoing, audience: 'asker' | 'room') => Promise<void>;

export interface SlashRequest extends ChatAct {
  kind: 'slash';
  /** Without the slash. */
  name: string;
  text: string;
  respond: Respond;
}

export interface ClickRequest extends ChatAct {
  kind: 'click';
  value: string;
  respond: Respond;
  /** Takes the buttons off the message. */
  removeButtons(): Promise<void>;
}

export interface FileRequest extends ChatAct {
  kind: 'file_message';
  message: ChatMessage;
  respond: Respond;
}

export interface HomeRequest extends ChatPerson {
  kind: 'home';
  /** `sections` are Markdown. */
  show(sections: string[]): Promise<void>;
}

/** Everything that a platform's receiver hands to Piper, once it has verified it. */
export type Incoming = ChatEvent | SlashRequest | ClickRequest | FileRequest | HomeRequest;
