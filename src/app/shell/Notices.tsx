import { X } from 'lucide-react';
import { Fragment, type ReactNode } from 'react';
import { useDocuments } from '../store/documents.ts';
import { useLayout } from '../store/layout.ts';
import { dismissNotice, useNotices, type ShownNotice } from '../store/notices.ts';
import { Button, IconButton } from '../../ui/Button.tsx';
import './notices.css';

/** Lets a long path such as `$.children[0].content` wrap between its steps. */
function withBreaks(detail: string): ReactNode {
  return detail.split(/(?<=\])(?=\.)/).map((part, index) => (
    <Fragment key={index}>
      {part}
      <wbr />
    </Fragment>
  ));
}

function NoticeCard({ notice }: { readonly notice: ShownNotice }): ReactNode {
  const { key, role, message, details, action, takesFocus } = notice;

  function act(): void {
    dismissNotice(key);
    action?.run();
  }

  return (
    <div className={`notice notice-${role}`} role={role}>
      <div className="notice-text">{message}</div>
      {action && (
        <Button variant="outlined" autoFocus={takesFocus} onClick={act}>
          {action.label}
        </Button>
      )}
      <IconButton icon={X} label="Dismiss" onClick={() => dismissNotice(key)} />
      {details && (
        <ul className="notice-details" tabIndex={0}>
          {details.map((detail, index) => (
            <li key={index}>{withBreaks(detail)}</li>
          ))}
        </ul>
      )}
    </div>
  );
}

export function Notices(): ReactNode {
  const notices = useNotices((state) => state.notices);
  const openId = useDocuments((state) => state.id);
  const isAuthoring = useLayout((state) => state.workspace === 'author');
  const shown = notices.filter(
    ({ documentId }) => documentId === undefined || (isAuthoring && documentId === openId),
  );

  return (
    <div className="notices" aria-live="polite">
      {shown.map((notice) => (
        <NoticeCard key={notice.key} notice={notice} />
      ))}
    </div>
  );
}
