import { X } from 'lucide';
import { useEffect } from 'preact/hooks';
import { notice } from '../state/notice';
import { Button } from '../ui/Button';

const LIFETIME = 9000;

function dismiss(): void {
  notice.value = undefined;
}

export function Notice() {
  const shown = notice.value;
  useEffect(() => {
    if (!shown || shown.problem) return;
    const timer = setTimeout(dismiss, LIFETIME);
    return () => clearTimeout(timer);
  }, [shown]);

  return (
    <div role="alert" class="notices">
      {shown && (
        <div class={`notice ${shown.problem ? 'problem' : ''}`}>
          <p>{shown.message}</p>
          {shown.action && (
            <Button look="link" onClick={shown.action.run}>
              {shown.action.label}
            </Button>
          )}
          <Button icon={X} label="Dismiss" onClick={dismiss} />
        </div>
      )}
    </div>
  );
}
