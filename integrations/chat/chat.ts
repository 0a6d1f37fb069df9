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
 * Piper cannot reach, `unavailable` when a post may have been made, and `unsupported` for what the platform lacks.
 */
export interface Chat {
  /** As people call it: `Slack`. */
  name: string;
  teamName(): Promise<string>;
  personName(personId: string): Promise<string>;
  room(roomId: string): Promise<ChatRoom>;
  /** By its name, with or without the `#`, or by its id. A room that is closed to the person is not found. */
  findRoom(name: string, personId: string): Promise<ChatRoom | undefined>;
  /** The rooms that a person belongs to at this moment, of those that Piper can see. */
  roomsOf(personId: string): Promise<ChatRoom[]>;
  /** The id of a person's own conversation with Piper. */
  directRoom(personId: string): Promise<string>;
  message(roomId: string, messageId: string): Promise<ChatMessage>;
  /** The thread that a message starts, oldest first. A message that starts none comes alone. */
  thread(roomId: string, messageId: string): Promise<ChatMessage[]>;

  /** `marker` is hidden in the message. */
  post(place: ChatPlace, message: Outgoing, marker: string): Promise<Posted>;
  /** Throws if it cannot tell. Without it a reply is sent at least once, and a person's own post at most once. */
  findPost?(place: ChatPlace, marker: string, since: string): Promise<Posted | undefined>;
  update(posted: Posted, message: Outgoing): Promise<void>;
  /** A message that is gone already counts as removed. */
  remove(posted: Posted): Promise<void>;
  /** Shows a message to one person in a room. It can be neither found nor updated. Without it, it goes direct. */
  whisper?(place: ChatPlace, personId: string, message: Outgoing): Promise<void>;
}

/** The platform's own way to answer a request, which works even in a room that Piper is not in. */
export type Respond = (message: Outgoing, audience: 'asker' | 'room') => Promise<void>;

/** What a person asks for by a command, a button or a menu. */
export interface ChatRequest extends ChatAct {
  /** In the person's own conversation with Piper. */
  direct?: boolean;
  /** Present on a request that the platform will not send again. */
  respond?: Respond;
  /** The platform shows the request as unanswered until `respond` is called. */
  awaitsResponse?: boolean;
}

export interface SlashRequest extends ChatRequest {
  kind: 'slash';
  /** Without the slash. */
  name: string;
  text: string;
}

export interface ClickRequest extends ChatRequest {
  kind: 'click';
  value: string;
  /** Takes the buttons off the message. */
  removeButtons?(): Promise<void>;
}

export interface FileRequest extends ChatRequest {
  kind: 'file_message';
  message: ChatMessage;
}

export interface HomeRequest extends ChatPerson {
  kind: 'home';
  /** `sections` are Markdown. */
  show(sections: string[]): Promise<void>;
}

/** Everything that a platform's receiver hands to Piper, once it has verified it. */
export type Incoming = ChatEvent | SlashRequest | ClickRequest | FileRequest | HomeRequest;
