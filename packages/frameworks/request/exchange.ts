import type { IncomingMessage, ServerResponse } from 'node:http';

/** One request, as a binding hands it to the lifecycle. */
export interface Exchange<Request = unknown, Response = unknown> {
  /** The framework's own objects, for the functions among the options. */
  readonly request: Request;
  readonly response: Response;
  readonly rawRequest: IncomingMessage;
  readonly rawResponse: ServerResponse;
  /** Runs the rest of the request. `isMuted` says whether the calling code has lost its right to answer. */
  proceed(isMuted: () => boolean): void;
  /** The method and the route's pattern, as far as they are known by now. It must not throw. */
  name?(): string | undefined;
  /** In place of `name`, and cheaper, where the route is known from the start. */
  readonly fixedName?: string | undefined;
  /** The request gets no transaction, but must still be brought back under its database if it loses the context. */
  keepContext?(): void;
  /** Gives the app's error handling an error that it has not seen. */
  report(error: unknown): void;
  /** Undoes what the handler has set on the framework's own response. */
  reset?(): void;
  /** Guards the framework's own response against a handler that runs on after an error. */
  mute?(isMuted: () => boolean): void;
}
