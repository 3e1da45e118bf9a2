"use client";

import type { Outputs } from "@app/api";
import { Badge, Button, Card, Flex, Grid, Heading, Inset, Text, TextField } from "@radix-ui/themes";
import { CanButton, useCan } from "grantline/react";
import { useState, type CSSProperties, type ReactNode } from "react";
import { trpc } from "~/client/trpc.ts";
import { useFeedback } from "~/client/use-feedback.ts";
import { useListUrl, type ListState } from "~/client/use-list-url.ts";
import { DeleteButton } from "~/components/buttons.tsx";
import { ListFrame } from "~/components/list-frame.tsx";

type Page = Outputs["canvases"]["list"];

export function Gallery({ page, state }: { page: Page; state: ListState }): ReactNode {
  return (
    <ListFrame noun="canvases" page={page} state={state} url={useListUrl()}>
      <Grid columns={{ initial: "1", xs: "2", md: "3" }} gap="4">
        {page.items.map((canvas) => (
          <CanvasCard key={canvas.id} canvas={canvas} />
        ))}
      </Grid>
    </ListFrame>
  );
}

function CanvasCard({ canvas }: { canvas: Page["items"][number] }): ReactNode {
  const { id, title, hue, promoted, caption } = canvas;
  const promote = trpc.canvases.promote.useMutation(useFeedback("Promoted"));
  const unpromote = trpc.canvases.unpromote.useMutation(useFeedback("No longer promoted"));
  const remove = trpc.canvases.delete.useMutation(useFeedback("Deleted"));
  const setsCaption = useCan("promote", "canvases", canvas, "caption");
  const [typed, setTyped] = useState<string>();
  const newCaption = setsCaption && typed !== undefined ? typed.trim() || null : undefined;
  const button = { resource: "canvases", record: canvas, whenDenied: "hide", size: "1" } as const;

  return (
    <Card asChild size="2">
      <article aria-label={title}>
        <Inset side="top" pb="current" clip="padding-box">
          <div className="artwork" style={{ "--hue": hue } as CSSProperties} />
        </Inset>
        <Flex direction="column" gap="2">
          <Flex justify="between" align="center" gap="2">
            <Heading as="h2" size="3">
              {title}
            </Heading>
            {promoted && <Badge highContrast>Promoted</Badge>}
          </Flex>
          {setsCaption && !promoted ? (
            <TextField.Root
              size="1"
              aria-label="Caption"
              placeholder="A caption to promote it with"
              maxLength={200}
              value={typed ?? caption ?? ""}
              onChange={({ target }) => setTyped(target.value)}
            />
          ) : (
            <Text size="2" color="gray" className="caption">
              {caption ?? "No caption"}
            </Text>
          )}
          <Flex gap="2">
            {promoted ? (
              <CanButton
                action="unpromote"
                {...button}
                as={Button}
                variant="soft"
                loading={unpromote.isPending}
                onClick={() => unpromote.mutate({ id })}
              >
                Unpromote
              </CanButton>
            ) : (
              <CanButton
                action="promote"
                {...button}
                as={Button}
                variant="soft"
                loading={promote.isPending}
                onClick={() => promote.mutate({ id, caption: newCaption })}
              >
                Promote
              </CanButton>
            )}
            <CanButton
              action="delete"
              {...button}
              as={DeleteButton}
              what={`“${title}”`}
              onConfirm={() => remove.mutate({ id })}
            />
          </Flex>
        </Flex>
      </article>
    </Card>
  );
}
