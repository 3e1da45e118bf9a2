import { Can, CanButton, useCan, useCanSome, useDecision } from "grantline/react";
import { expectTypeOf, test } from "vitest";
import type { Outputs } from "../../src/index.ts";

declare const post: Outputs["posts"]["show"];
declare const category: Outputs["categories"]["show"];

test("the hooks take what the API returns", function useChecks() {
  expectTypeOf(useCan("edit", "posts", post)).toEqualTypeOf<boolean>();
  expectTypeOf(useCan("show", "posts", post, "hit")).toEqualTypeOf<boolean>();
  expectTypeOf(useCan("list", "posts")).toEqualTypeOf<boolean>();
  expectTypeOf(useCanSome("edit", "posts")).toEqualTypeOf<boolean>();
  expectTypeOf(useDecision("edit", "posts", post).reason).toEqualTypeOf<string | undefined>();
});

test("useCan refuses an unknown action or resource, and another resource's action", function useChecks() {
  // @ts-expect-error: unknown action
  useCan("publsh", "posts", post);
  // @ts-expect-error: unknown resource
  useCan("list", "psts");
  // @ts-expect-error: an action of canvases
  useCan("promote", "categories", category);
  // @ts-expect-error: an action of canvases
  useCanSome("promote", "categories");
});

test("useCan refuses a missing or wrong record or field", function useChecks() {
  // @ts-expect-error: no record
  useCan("edit", "posts");
  // @ts-expect-error: the record may be missing
  useCan("edit", "posts", post as typeof post | undefined);
  // @ts-expect-error: a category is not a post
  useCan("edit", "posts", category);
  // @ts-expect-error: a post is not a category
  useCan("edit", "categories", post);
  // @ts-expect-error: list takes no record
  useCan("list", "posts", post);
  // @ts-expect-error: not a field
  useCan("show", "posts", post, "hits");
});

// prettier-ignore
test("the components are typed alike", () => [
  <CanButton action="edit" resource="posts" record={post} type="submit" />,
  // @ts-expect-error: no record
  <CanButton action="edit" resource="posts" />,
  // @ts-expect-error: a category is not a post
  <Can action="edit" resource="posts" record={category}>Edit</Can>,
]);
