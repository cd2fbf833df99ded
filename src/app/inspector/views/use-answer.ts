import { useEffect, useState } from 'react';

/** The answer to a memoised question, asked again for each `version`. The last stays meanwhile. */
export function useAnswer<Answer>(
  ask: () => Promise<Answer | null>,
  version: unknown,
): Answer | undefined {
  const [answer, setAnswer] = useState<Answer>();
  useEffect(() => {
    let isCurrent = true;
    void ask().then((reply) => {
      if (isCurrent && reply !== null) setAnswer(reply);
    });
    return () => {
      isCurrent = false;
    };
  }, [ask, version]);
  return answer;
}
