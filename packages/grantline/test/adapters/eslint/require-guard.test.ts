import { Linter } from "eslint";
import grantline from "grantline/eslint";
import { expect, test } from "vitest";

const faults = (filename, code, options = {}) =>
  new Linter()
    .verify(
      code,
      { plugins: { grantline }, rules: { "grantline/require-guard": ["error", options] } },
      filename,
    )
    .map((it) => it.message);

test.each([
  ["app/page.js", "export default async function Page() { return null; }", "The default export"],
  [
    "app/page.js",
    "export default async function Page() { guardPage('list', 'posts'); }",
    "The default export",
  ],
  [
    "app/page.js",
    "async function other() { await guardPage('a', 'b'); } const Page = () => null; export default Page;",
    "The default export",
  ],
  [
    "app/route.js",
    "export const GET = async () => { await guard('a', 'b'); }; export function POST() {}",
    "POST",
  ],
  ["app/route.js", "export { GET } from './other.js';", "GET"],
  ["app/route.js", "export async function GET() { await guard.admitting('visitors'); }", "GET"],
  ["app/actions.js", "'use server'; export async function remove() {}", "remove"],
  [
    "app/form.js",
    "export function Form() { async function save() { 'use server'; } return save; }",
    "This Server Action",
  ],
])("%s is reported: %s", (filename, code, name) => {
  expect(faults(filename, code)).toEqual([expect.stringContaining(`${name} awaits no guard`)]);
});

test.each([
  [
    "app/page.js",
    "export const metadata = {}; export default async function Page() { await guardPage.signedIn(); }",
  ],
  [
    "app/route.js",
    "const handler = routeHandler(async () => { await guard('a', 'b'); }); export { handler as GET };",
  ],
  [
    "app/actions.js",
    "'use server'; export const remove = serverAction(async () => { await guard('a', 'b'); });",
  ],
  ["app/route.js", "export async function GET() { await guard.admitting('visitors')('a', 'b'); }"],
  [
    "app/page.js",
    "export default async function Page() { await guardPage.admitting('visitors').some('a', 'b'); }",
  ],
  ["app/helper.js", "export default function helper() {}"],
])("%s passes: %s", (filename, code) => {
  expect(faults(filename, code)).toEqual([]);
});

test.each([
  ["pages/a.js", "export async function getServerSideProps() {}", 1],
  ["pages/api/a.js", "export default guardedRoute(async (guard) => {});", 1],
  [
    "pages/a.js",
    "export const getServerSideProps = guardedProps(async (guard) => { await guard.signedIn(); });",
    0,
  ],
  [
    "pages/api/a.js",
    "export default guardedRoute(async (guard) => { await guard('a', 'b'); });",
    0,
  ],
  ["pages/a.js", "export default function Page() {}", 0],
])("with pagesRouter, %s: %s", (filename, code, count) => {
  expect(faults(filename, code, { pagesRouter: true })).toHaveLength(count);
  expect(faults(filename, code)).toEqual([]);
});
