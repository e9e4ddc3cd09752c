import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { text } from "node:stream/consumers";

const MEDIA_TYPES = { ".js": "text/javascript", ".css": "text/css" };

/** Wraps the children of `<content>` as a whole reply. */
export const content = (xml = "") => `<?Adf-Rich-Response-Type ?><content>${xml}</content>`;
export const fragment = (html) => `<fragment><![CDATA[${html}]]></fragment>`;
export const script = (source) => `<script><![CDATA[${source}]]></script>`;

/**
 * A plain static host for a DIST, under /shop/. It serves `files`, of which null is missing, and `html` at every
 * other path. It holds each POST until the test answers it, so that no test depends on timing.
 */
export async function startHost(dist, html, headers = {}, files = {}) {
  const posts = [];
  const takers = [];
  const host = {
    /** The paths that were fetched. */
    gets: [],
    postCount: 0,
    nextPost: () => (posts.length ? Promise.resolve(posts.shift()) : new Promise((resolve) => takers.push(resolve))),
    /** Takes the next POST and answers it with these children of `<content>`. */
    async answer(xml) {
      const post = await host.nextPost();
      post.reply(content(xml));
      return post;
    },
  };

  async function holdPost(request, response) {
    const post = {
      path: request.url,
      headers: request.headers,
      fields: Object.fromEntries(new URLSearchParams(await text(request))),
      reply: (body, status = 200, type = "text/xml") => response.writeHead(status, { "Content-Type": type }).end(body),
      hangUp: () => response.destroy(),
    };
    host.postCount++;
    if (takers.length) takers.shift()(post);
    else posts.push(post);
  }

  async function serveFile(request, response) {
    const path = new URL(request.url, host.url).pathname;
    host.gets.push(path);
    if (!path.startsWith("/shop/adf/") && !(path in files)) {
      return response.writeHead(200, { "Content-Type": "text/html; charset=utf-8", ...headers }).end(html);
    }
    const file = path in files ? files[path] : await readFile(join(dist, path.slice("/shop".length))).catch(() => null);
    response.writeHead(file ? 200 : 404, { "Content-Type": MEDIA_TYPES[extname(path)] ?? "text/plain" }).end(file);
  }

  const server = createServer((request, response) => {
    // A browser silently repeats a request that fails on a reused connection.
    response.setHeader("Connection", "close");
    return (request.method === "POST" ? holdPost : serveFile)(request, response);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  host.url = `http://127.0.0.1:${server.address().port}/shop/`;
  host.stop = () => server.close().closeAllConnections();
  return host;
}
