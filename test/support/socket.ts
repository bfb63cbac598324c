import { once } from 'node:events';
import { connect } from 'node:net';

/** Sends bytes that no HTTP client would, and reads the answer until the server closes. */
export async function sendRaw(port, ...parts) {
  const socket = connect(port, '127.0.0.1');
  let received = '';
  socket.on('data', (chunk) => (received += chunk));
  const closed = new Promise((resolve) => socket.on('close', resolve));
  socket.on('error', () => {}); // The server may close before it has read everything.
  await once(socket, 'connect');
  for (const part of parts) socket.write(part);
  await closed;

  const [head, text] = received.split('\r\n\r\n');
  const [statusLine, ...lines] = head.split('\r\n');
  const headers = Object.fromEntries(
    lines
      .map((line) => line.match(/^(.*?): (.*)$/))
      .map(([, name, value]) => [name.toLowerCase(), value]),
  );
  return { status: Number(statusLine.split(' ')[1]), headers, text, body: JSON.parse(text) };
}
