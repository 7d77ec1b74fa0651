import http from 'node:http';

/** Starts a request, and leaves its body and its fate to the caller. */
export function open(url: string, options: http.RequestOptions = {}) {
  const request = http.request(url, { method: 'POST', agent: false, ...options });
  const head = new Promise<http.IncomingMessage>((resolve, reject) => {
    request.on('response', resolve).on('error', reject);
  });
  head.catch(() => {});
  return { request, head };
}

/** Rejects if the response is cut short. */
export async function read(response: http.IncomingMessage) {
  const bytes = Buffer.concat(await response.toArray());
  const { statusCode: status, statusMessage, headers, trailers } = response;
  return { status, statusMessage, headers, trailers, bytes, text: bytes.toString() };
}

export async function call(url: string, { body, ...options }: http.RequestOptions & { body?: string } = {}) {
  const { request, head } = open(url, options);
  request.end(body);
  return read(await head);
}

/** Uploads the file "slow upload", the second half once the server has begun on the first. */
export async function uploadSlowly(url: string, arrived: Promise<unknown>) {
  const { request, head } = open(url, { headers: { 'content-type': 'multipart/form-data; boundary=edge' } });
  request.write('--edge\r\nContent-Disposition: form-data; name="file"; filename="a.txt"\r\n\r\nslow');
  await arrived;
  request.end(' upload\r\n--edge--\r\n');
  return read(await head);
}
