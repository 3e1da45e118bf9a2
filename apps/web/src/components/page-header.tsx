import { Flex, Heading, Text } from "@radix-ui/themes";
import type { ReactNode } from "react";

interface Props {
  title: string;
  about?: ReactNode;
  /** The page's buttons. */
  children?: ReactNode;
}

export function PageHeader({ title, about, children }: Props): ReactNode {
  return (
    <Flex justify="between" align="start" wrap="wrap" gap="3" mb="5">
      <Flex direction="column" gap="1" minWidth="0">
        <Heading>{title}</Heading>
        {about && (
          <Text size="2" color="gray">
            {about}
          </Text>
        )}
      </Flex>
      <Flex gap="2" wrap="wrap">
        {children}
      </Flex>
    </Flex>
  );
}
