import { useRouter } from "next/navigation";
import { toast } from "sonner";

interface Feedback {
  onSuccess: () => void;
  onError: (error: { message: string }) => void;
}

/** Options for a mutation: they report its outcome, and render the page again. */
export function useFeedback(done: string, goTo?: string): Feedback {
  const router = useRouter();
  return {
    onSuccess() {
      toast.success(done);
      if (goTo) router.replace(goTo);
      router.refresh();
    },
    onError: ({ message }) => void toast.error(message),
  };
}
