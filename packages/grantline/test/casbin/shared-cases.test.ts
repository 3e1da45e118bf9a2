// The public models and the policy files in ../shared, where that folder exists.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { bySnapshot, compile } from "./models.ts";

describe.each(["casbin-corpus", "policy-files"])("%s", (name) => {
  const folder = `../shared/${name}`;
  const cases = existsSync(folder)
    ? readdirSync(folder).filter((it) => existsSync(`${folder}/${it}/model.conf`))
    : [];
  if (cases.length === 0) return void test.skip(`${folder} is not here`);

  test.each(cases)("%s", (one) => {
    const read = (file) => readFileSync(`${folder}/${one}/${file}`, "utf8");
    const load = () => compile(read("model.conf"), readFileSync(`${folder}/${one}/policy.csv`));
    if (existsSync(`${folder}/${one}/refusal.txt`))
      return expect(load).toThrow(read("refusal.txt").trim());

    const policy = load();
    const requests = read("requests.jsonl")
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line));
    const expected = read("expected.txt")
      .trim()
      .split("\n")
      .map((word) => word === "allow");
    expect(requests.map((request) => policy.enforce(...request))).toEqual(expected);
    expect(requests.map((request) => bySnapshot(policy, request))).toEqual(expected);
  });
});
