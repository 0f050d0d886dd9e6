// Goes from the entry point to a petition with ketting, signs it, and pages through its signatures.
//
//     node sign_petition.mjs ENTRY_POINT TOKEN
import assert from "node:assert/strict";
import { createRequire } from "node:module";

/** @type {typeof import("ketting")} */
const { Client } = createRequire(new URL("../../../../.ci/", import.meta.url))("ketting");

const [entryPoint, token] = process.argv.slice(2);
const client = new Client(entryPoint);
client.use((request, next) => {
  assert.equal(new URL(request.url).origin, new URL(entryPoint).origin);
  request.headers.set("OSDI-API-Token", token);
  return next(request);
});

const petition = await client.follow("osdi:petitions").follow("osdi:petitions");
assert.equal((await petition.get()).data.title, "Sundays");

const helper = await petition.follow("osdi:record_signature_helper");
const addresses = Array.from({ length: 30 }, (_, n) => `signer-${n}@example.org`);
for (const address of addresses) {
  await helper.post({ data: { person: { email_addresses: [{ address }] } } });
}

/** @type {string[]} */
const signers = [];
let pages = 0;
for (let page = await petition.follow("osdi:signatures"); ; page = await page.follow("next")) {
  pages += 1;
  for (const signature of await page.followAll("osdi:signatures")) {
    const person = await (await signature.follow("osdi:person")).get();
    signers.push(person.data.email_addresses[0].address);
  }
  if (!(await page.get()).links.has("next")) break;
}
assert.deepEqual([pages, signers], [2, addresses]);
