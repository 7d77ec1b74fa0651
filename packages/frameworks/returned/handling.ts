/** What a handler has come back with. */
export interface Handled {
  readonly response: Response;
  /** An error that the framework has already turned into that response. */
  readonly failure?: { readonly error: unknown } | undefined;
}

/** One request whose response is a value, as a binding hands it to the lifecycle. */
export interface Handling<Subject> {
  /** The framework's own object, for the functions among the options. */
  readonly subject: Subject;
  readonly request: Request;
  /** What the server passed beside the request. `@hono/node-server` has Node's response there. */
  readonly environment: unknown;
  readonly defaultName: () => string;
  /** Runs the rest of the request. */
  proceed(): Promise<Handled>;
  /** Called before `proceed` in a new transaction. `isMuted` says whether the calling code has lost its right to answer. */
  guard?(isMuted: () => boolean): void;
  /** Undoes what the handler has set on the framework's own object, as its response is dropped. */
  reset?(): void;
}
