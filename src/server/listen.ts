import { once } from 'node:events';
import type { Server as HttpServer } from 'node:http';
import type { Server as HttpsServer } from 'node:https';
import { type AddressInfo, createServer, type Server, type Socket } from 'node:net';
import { GrainmatchError } from '../common/error';

const TLS_HANDSHAKE = 0x16;
const IDLE_MILLISECONDS = 120_000;

export interface Listening {
  port: number;
  close(): Promise<void>;
}

/** One port for both, so that there is one hole to make in the firewall and a typed address always works. */
export function sharePort(plain: HttpServer, secure: HttpsServer): Server {
  plain.setTimeout(IDLE_MILLISECONDS);
  secure.setTimeout(IDLE_MILLISECONDS);
  return createServer((socket) => {
    const drop = () => socket.destroy();
    socket.on('error', drop).setTimeout(IDLE_MILLISECONDS, drop);
    socket.once('data', (start) => {
      socket.setTimeout(0).pause().unshift(start);
      (start[0] === TLS_HANDSHAKE ? secure : plain).emit('connection', socket);
      process.nextTick(() => socket.resume());
    });
  });
}

function explain({ code, message }: NodeJS.ErrnoException, address: string, port: number): string {
  // Moving to a free port by ourselves would change the address, and so hide every device's library.
  if (code === 'EADDRINUSE')
    return `Port ${port} is in use. Grainmatch may be running already; if not, choose another with --port.`;
  if (code === 'EACCES') return `This user may not open port ${port}. Choose another with --port.`;
  if (code === 'EADDRNOTAVAIL') return `${address} is not an address of this computer.`;
  return message;
}

export async function listen(server: Server, address: string, port: number): Promise<Listening> {
  const sockets = new Set<Socket>();
  server.on('connection', (socket) => sockets.add(socket.once('close', () => sockets.delete(socket))));
  await once(server.listen(port, address), 'listening').catch((error: NodeJS.ErrnoException) => {
    throw new GrainmatchError('cannot-listen', explain(error, address, port));
  });
  return {
    port: (server.address() as AddressInfo).port,
    async close() {
      server.close();
      for (const socket of sockets) socket.destroy();
      await once(server, 'close');
    },
  };
}
