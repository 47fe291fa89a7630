import { createServer, type IncomingMessage } from "node:http";
import type { AddressInfo } from "node:net";
import { Readable } from "node:stream";
import { answerCoreRequest, type CoreRequest } from "@x12-sdk/transport/core";
import { createPayer } from "../payer/payer.js";
import type { PayerScript } from "../payer/script.js";
import { PayerOperations } from "./operations.js";

export interface CoreServerOptions {
  readonly script?: PayerScript;
  /** If given, any other user name or password gets the error `Unauthorized`. */
  readonly username?: string;
  readonly password?: string;
  /** Default: any free one. */
  readonly port?: number;
}

export interface CoreServer {
  /** On 127.0.0.1, over plain HTTP. */
  readonly url: string;
  /** Every request with a valid envelope, in order. */
  readonly requests: readonly CoreRequest[];
  /** Decides the pended claims, by default paying them. Their answers then wait to be retrieved. */
  decidePended(claims?: PayerScript["claims"]): Promise<void>;
  /** Rejects with the first error that the script threw, if any. */
  close(): Promise<void>;
}

/** Serves a simulated payer over CAQH CORE 2.2.0: real time and batch, SOAP and MIME. */
export async function serveCore({ script, username, password, port = 0 }: CoreServerOptions = {}): Promise<CoreServer> {
  const operations = new PayerOperations(createPayer(script));
  const requests: CoreRequest[] = [];
  const failures: unknown[] = [];
  const server = createServer(async (incoming, outgoing) => {
    try {
      const response = await answerCoreRequest(requestOf(incoming), async (request) => {
        requests.push(request);
        if (request.username !== (username ?? request.username) || request.password !== (password ?? request.password))
          return { errorCode: "Unauthorized", errorMessage: "The user name or password is wrong." };
        return operations.reply(request).catch((error: unknown) => {
          failures.push(error);
          return { errorCode: "Receiver", errorMessage: "The simulated payer failed. Its close() says why." };
        });
      });
      response.headers.forEach((value, name) => outgoing.setHeader(name, value));
      outgoing.writeHead(response.status).end(new Uint8Array(await response.arrayBuffer()));
    } catch {
      // The client has gone, or its request cannot be put in an answer.
      outgoing.destroy();
    }
  });
  await new Promise<void>((resolve, reject) => server.on("error", reject).listen(port, "127.0.0.1", resolve));
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/core`,
    requests,
    decidePended: (claims) => operations.decidePended(claims),
    async close() {
      await new Promise((resolve) => server.close(resolve).closeAllConnections());
      if (failures.length > 0) throw failures[0];
    },
  };
}

function requestOf(incoming: IncomingMessage): Request {
  const headers = { "content-type": incoming.headers["content-type"] ?? "" };
  const init = { method: "POST", headers, body: Readable.toWeb(incoming), duplex: "half" };
  return new Request("http://127.0.0.1/", incoming.method === "POST" ? (init as RequestInit) : {});
}
