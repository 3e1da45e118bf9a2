import { once } from "node:events";
import { createServer, type AddressInfo } from "node:net";

/** Confirms that a loopback port is free, or by default finds one. Rejects if it is taken. */
export async function freePort(port = 0): Promise<number> {
  const server = createServer().listen(port, "127.0.0.1");
  await once(server, "listening");
  const address = server.address() as AddressInfo;
  await once(server.close(), "close");
  return address.port;
}
