import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { dismissNotice, useNotices, type ShownNotice } from '../store/notices.ts';
import { Button, IconButton } from '../ui/Button.tsx';
import './notices.css';

function NoticeCard({ notice }: { readonly notice: ShownNotice }): ReactNode {
  const { key, role, message, details, action } = notice;

  function act(): void {
    dismissNotice(key);
    action?.run();
  }

  return (
    <div className={`notice notice-${role}`} role={role}>
      <div className="notice-text">
        {message}
        {details && (
          <ul tabIndex={0}>
            {details.map((detail, index) => (
              <li key={index}>{detail}</li>
            ))}
          </ul>
        )}
      </div>
      {action && (
        <Button variant="outlined" onClick={act}>
          {action.label}
        </Button>
      )}
      <IconButton icon={X} label="Dismiss" onClick={() => dismissNotice(key)} />
    </div>
  );
}

export function Notices(): ReactNode {
  const notices = useNotices((state) => state.notices);
  return (
    <div className="notices" aria-live="polite">
      {notices.map((notice) => (
        <NoticeCard key={notice.key} notice={notice} />
      ))}
    </div>
  );
}
