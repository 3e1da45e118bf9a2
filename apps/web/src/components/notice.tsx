import { Flex, Heading, Text } from "@radix-ui/themes";
import type { ReactNode } from "react";

interface Props {
  code?: number;
  title: string;
  action?: ReactNode;
  children: ReactNode;
}

/** Takes the place of a page that cannot be shown. */
export function Notice({ code, title, action, children }: Props): ReactNode {
  return (
    <Flex direction="column" align="center" gap="3" py="9" px="4">
      {code && (
        <Text size="8" weight="bold" color="indigo">
          {code}
        </Text>
      )}
      <Heading align="center">{title}</Heading>
      <Text as="p" color="gray" align="center">
        {children}
      </Text>
      {action}
    </Flex>
  );
}
