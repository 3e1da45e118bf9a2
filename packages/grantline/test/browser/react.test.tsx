// @vitest-environment jsdom
import { act, cleanup, render, screen } from "@testing-library/react";
import { AccessProvider, Can, CanButton, useCan, useCanSome, useDecision } from "grantline/react";
import { renderToString } from "react-dom/server";
import { afterEach, expect, test, vi } from "vitest";
import { accessOf, addDoc, allow, apply, deny, member, T0 } from "../fixture/app.ts";

afterEach(() => {
  cleanup();
  vi.useRealTimers();
});

const own = { when: "record.ownerId == user.id", reason: "Only your own." };

const page = (access, children, ask = undefined) => (
  <AccessProvider
    snapshot={access && JSON.parse(JSON.stringify(access.snapshot()))}
    now={T0}
    ask={ask}
  >
    {children}
  </AccessProvider>
);

function Editable({ doc }) {
  return <p>{useDecision("edit", "docs", doc).code}</p>;
}

test("the hooks answer in the server render, with no request", async () => {
  await apply(allow("ann", "edit", "docs", { ...own, fields: ["title"] }));
  const [mine, theirs] = [await addDoc({ ownerId: "ann" }), await addDoc()];
  function Answers() {
    return [
      useCan("edit", "docs", mine),
      useCan("edit", "docs", mine, "pages"),
      useCan("edit", "docs", theirs),
      useCanSome("edit", "docs"),
      useCan("list", "docs"),
      useDecision("edit", "docs", theirs).reason,
    ].join();
  }
  const ask = vi.fn();
  expect(renderToString(page(await accessOf("ann"), <Answers />, ask))).toBe(
    "true,false,false,true,false,Only your own.",
  );
  expect(ask).not.toHaveBeenCalled();
});

test("Can shows its fallback, and CanButton disables with the reason or hides", async () => {
  await apply(allow("ann", "edit", "docs", own));
  const check = { action: "edit", resource: "docs", record: await addDoc() };
  const onClick = vi.fn();
  render(
    page(
      await accessOf("ann"),
      <>
        <Can {...check} fallback={({ reason }) => <h1>{reason}</h1>}>
          secret
        </Can>
        <CanButton {...check} onClick={onClick}>
          Disabled
        </CanButton>
        <CanButton {...check} whenDenied="hide">
          Hidden
        </CanButton>
        <CanButton {...check} record={{ ...check.record, ownerId: "ann" }} onClick={onClick}>
          Allowed
        </CanButton>
      </>,
    ),
  );
  expect(screen.getByRole("heading").textContent).toBe("Only your own.");
  expect(screen.queryByText(/secret|Hidden/)).toBeNull();
  expect(screen.getByRole("button", { description: "Only your own." })).toMatchObject({
    disabled: true,
    textContent: "Disabled",
  });
  for (const button of screen.getAllByRole("button")) button.click();
  expect(onClick).toHaveBeenCalledOnce();
});

test("another user's snapshot, or none, drops what was allowed", async () => {
  await apply(allow("ann", "edit", "docs"), member("bob", "guest"));
  const child = <Editable doc={await addDoc()} />;
  const { container, rerender } = render(page(await accessOf("ann"), child));
  const seen = [container.textContent];
  for (const access of [await accessOf("bob"), await accessOf("ann"), null]) {
    rerender(page(access, child));
    seen.push(container.textContent);
  }
  expect(seen).toEqual(["allowed", "no-rule", "allowed", "no-rule"]);
});

test("a membership expires in an open page, by the server's clock", async () => {
  await apply(
    allow("role:temp", "edit", "docs"),
    member("ann", "temp", { until: new Date(T0 + 5_000) }),
  );
  const tree = page(await accessOf("ann"), <Editable doc={await addDoc()} />);
  // This browser's clock is years ahead.
  vi.useFakeTimers({ now: T0 + 1e11 });
  const { container } = render(tree);
  await act(() => vi.advanceTimersByTimeAsync(4_000));
  expect(container.textContent).toBe("allowed");
  await act(() => vi.advanceTimersByTimeAsync(1_000));
  expect(container.textContent).toBe("no-rule");
});

async function withHiddenCondition() {
  await apply(
    allow("ann", "show", "docs"),
    deny("ann", "show", "docs", { fields: ["pages"] }),
    allow("ann", "edit", "docs", { when: "record.pages < 5" }),
  );
  const access = await accessOf("ann");
  const docs = [await addDoc({ pages: 1 }), await addDoc({ pages: 9 })];
  return [access, docs.map((doc) => <Editable key={doc.id} doc={access.mask("docs", doc)} />)];
}

test("checks on a hidden field go to the server in one batch, and deny meanwhile", async () => {
  const [access, rows] = await withHiddenCondition();
  const ask = vi.fn(access.answer);
  const { container } = render(page(access, rows, ask));
  expect(container.textContent).toBe("pendingpending");
  await screen.findByText("allowed", {}, { timeout: 60_000 });
  expect(container.textContent).toBe("allowedno-rule");
  expect(ask).toHaveBeenCalledOnce();
});

test("a question that fails is a denial", async () => {
  const [access, rows] = await withHiddenCondition();
  render(page(access, rows, () => Promise.reject(new Error("offline"))));
  expect(await screen.findAllByText("no-rule", {}, { timeout: 60_000 })).toHaveLength(2);
});
