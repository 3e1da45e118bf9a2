"use client";

import { Button, Card, Flex, Spinner, Text, TextField } from "@radix-ui/themes";
import { Search } from "lucide-react";
import type { ReactNode, SubmitEvent } from "react";
import type { ListState, ListUrl } from "~/client/use-list-url.ts";
import { formatCount } from "~/lib/format.ts";

interface Props {
  noun: string;
  page: { items: unknown[]; total: number; nextCursor: number | null };
  state: ListState;
  url: ListUrl;
  /** Goes beside the search box. */
  tools?: ReactNode;
  children: ReactNode;
}

/** The search box, the empty state and the pager around a list. */
export function ListFrame({ noun, page, state, url, tools, children }: Props): ReactNode {
  const { items, total, nextCursor } = page;
  const number = state.cursor / state.limit + 1;
  const goTo = (wanted: number): void =>
    url.set({ page: String(Math.min(wanted, Math.ceil(total / state.limit))) });

  function search(event: SubmitEvent<HTMLFormElement>): void {
    event.preventDefault();
    url.set({ search: new FormData(event.currentTarget).get("search") as string });
  }

  return (
    <Flex direction="column" gap="3" aria-busy={url.pending}>
      <Flex gap="2" wrap="wrap" align="center">
        <form role="search" onSubmit={search} className="search">
          <TextField.Root
            key={state.search}
            name="search"
            type="search"
            maxLength={200}
            defaultValue={state.search}
            aria-label={`Search ${noun}`}
            placeholder={`Search ${noun}`}
            autoFocus={state.search !== ""}
            onChange={({ target }) => !target.value && state.search && url.set({ search: "" })}
          >
            <TextField.Slot>{url.pending ? <Spinner /> : <Search size={16} />}</TextField.Slot>
          </TextField.Root>
        </form>
        {tools}
      </Flex>
      {items.length > 0 ? (
        children
      ) : (
        <Card size="4">
          <Text as="p" align="center" color="gray">
            {state.search
              ? `No ${noun} match “${state.search}”.`
              : `There are no ${noun} to show here.`}
          </Text>
        </Card>
      )}
      <Flex justify="between" align="center">
        <Text role="status" size="2" color="gray">
          {items.length > 0 &&
            `${state.cursor + 1}–${state.cursor + items.length} of ${formatCount(total)}`}
        </Text>
        {(number > 1 || nextCursor !== null) && (
          <Flex gap="2">
            <Button
              variant="surface"
              color="gray"
              highContrast
              disabled={number === 1}
              onClick={() => goTo(number - 1)}
            >
              Previous
            </Button>
            <Button
              variant="surface"
              color="gray"
              highContrast
              disabled={nextCursor === null}
              onClick={() => goTo(number + 1)}
            >
              Next
            </Button>
          </Flex>
        )}
      </Flex>
    </Flex>
  );
}
