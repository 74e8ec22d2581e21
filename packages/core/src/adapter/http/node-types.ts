// The parts of `node:http` that are used, spelled out so that core needs none of Node's types.

export type NodeRequest = {
  readonly complete: boolean;
  readonly destroyed: boolean;
  readonly headers: Readonly<Record<string, string | string[] | undefined>>;
  unpipe(): { resume(): unknown };
  once(event: "close", listener: () => void): unknown;
};

export type NodeResponse = {
  readonly req: NodeRequest;
  readonly headersSent: boolean;
  readonly writableEnded: boolean;
  readonly destroyed: boolean;
  readonly shouldKeepAlive?: boolean;
  statusCode: number;
  statusMessage: string;
  getHeaders(): object;
  getHeader(name: string): number | string | string[] | undefined;
  setHeader(name: string, value: string | string[]): unknown;
  removeHeader(name: string): unknown;
  write(chunk: string | Uint8Array): boolean;
  end(chunk?: string | Uint8Array): unknown;
  destroy(): unknown;
  on(event: "drain" | "close", listener: () => void): unknown;
};
