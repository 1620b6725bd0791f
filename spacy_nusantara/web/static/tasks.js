// Asking the server to work on a file. uploads.py describes its answer.

import { say } from "./common.js";

async function* eventsIn(response) {
  const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
  let rest = "";
  for (let read = await reader.read(); !read.done; read = await reader.read()) {
    const lines = (rest + read.value).split("\n");
    rest = lines.pop();
    yield* lines.map((line) => JSON.parse(line));
  }
}

function decoded(base64) {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return new Blob([bytes]);
}

/** Runs one task at a time: a new one stops the one before, whose answer is no longer wanted. */
export class Runner {
  #controller;

  stop() {
    this.#controller?.abort();
  }

  /** Gives the `command`, its `result`, `warnings` and `file`, or an `error`; null if stopped. */
  async run(task, body, onProgress) {
    this.stop();
    const { signal } = (this.#controller = new AbortController());
    const answer = { warnings: [] }, pieces = [];
    try {
      const response = await fetch(`page/file/${task}`, { method: "POST", body, signal });
      if (!response.ok) answer.error = (await response.json()).error;
      for await (const event of response.ok ? eventsIn(response) : []) {
        if (event.progress) onProgress?.(event.progress);
        else if (event.warning) answer.warnings.push(event.warning);
        else if (event.bytes) pieces.push(decoded(event.bytes));
        else Object.assign(answer, event);
      }
    } catch {
      // The connection broke, which leaves the answer without its end.
    }
    if (signal.aborted) return null;
    if (!answer.done) answer.error ??= say("offline");
    else if (answer.command) answer.file = new File(pieces, answer.done);
    return answer;
  }
}
