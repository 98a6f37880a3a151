import assert from "node:assert/strict";
import { test } from "node:test";
import { DraftStore } from "../../main/resources/public/js/answer/draft-store.js";

const realTimeout = setTimeout;

/** A form or a page with nothing but hidden inputs. @param {Record<string, string>} values by their names */
const holding = (values) => ({
  /** @param {string} selector */
  querySelector(selector) {
    const name = selector.match(/name="?([\w-]+)/)?.[1] ?? "";
    return {
      getAttribute: () => values[name],
      setAttribute: (/** @type {string} */ _, /** @type {string} */ value) => (values[name] = value),
    };
  },
});

/** Saves a draft, and lets its timer run out five times. @param {number[]} statuses the server's replies in turn */
async function save(statuses) {
  /** @type {Set<() => void>} */
  const timers = new Set();
  /** @type {string[]} */
  const posts = [];
  let isOnServer = false;
  Object.assign(globalThis, {
    setTimeout: (/** @type {() => void} */ action) => timers.add(action) && action,
    clearTimeout: (/** @type {() => void} */ action) => timers.delete(action),
    addEventListener() {},
    document: { addEventListener() {}, body: { dataset: { account: "7" } } },
    DOMParser: class {
      parseFromString = (/** @type {string} */ token) => holding({ _csrf: token });
    },
    /** @param {string} _ @param {{ body: URLSearchParams }} request */
    async fetch(_, { body }) {
      const status = statuses[posts.push(`${body.get("_csrf")} ${body.get("answer")}`) - 1];
      return { status, ok: status === 200, text: async () => "fresh" };
    },
  });
  const form = /** @type {HTMLFormElement} */ (holding({ "draft-account": "7", _csrf: "stale" }));
  const store = new DraftStore(form, "question:1", (where) => (isOnServer = where === "server"));
  store.save({ tab: "1", basis: "", fields: { answer: ["mine"] }, savedAt: 0 });
  for (let round = 0; round < 5; round++) {
    for (const action of [...timers]) if (timers.delete(action)) action();
    await new Promise((resolve) => realTimeout(resolve));
  }
  return { posts, isOnServer };
}

for (const status of [401, 429, 503])
  test(`a draft that is refused with ${status} is sent until it is taken`, async () => {
    assert.deepEqual(await save([status, status, 200]), {
      posts: ["stale mine", "stale mine", "stale mine"],
      isOnServer: true,
    });
  });

test("a draft that is refused with 403 is sent again with the token that the refusal offers", async () => {
  assert.deepEqual(await save([403, 200]), { posts: ["stale mine", "fresh mine"], isOnServer: true });
});

test("a draft that can never be taken is sent once, and is not said to be on the server", async () => {
  assert.deepEqual(await save([422]), { posts: ["stale mine"], isOnServer: false });
});
