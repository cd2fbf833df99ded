import * as Modal from '@radix-ui/react-dialog';
import { X } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { IconButton } from '../../ui/Button.tsx';
import './dialog.css';

interface DialogProps {
  readonly title: string;
  readonly isWide?: boolean;
  readonly onClose: () => void;
  /** Put buttons last, in a `<div className="dialog-actions">`. */
  readonly children: ReactNode;
}

/** A modal dialog, open for as long as it is rendered. Focus then returns to where it was. */
export function Dialog({ title, isWide, onClose, children }: DialogProps): ReactNode {
  const [opener] = useState(document.activeElement);

  function restoreFocus(event: Event): void {
    event.preventDefault();
    const isFocusLost = document.activeElement === document.body;
    if (isFocusLost && opener instanceof HTMLElement) opener.focus();
  }

  return (
    <Modal.Root open onOpenChange={onClose}>
      <Modal.Portal>
        <Modal.Overlay className="dialog-overlay" />
        <Modal.Content
          className={isWide ? 'dialog dialog-wide' : 'dialog'}
          aria-describedby={undefined}
          onCloseAutoFocus={restoreFocus}
        >
          <Modal.Title className="dialog-title">{title}</Modal.Title>
          {children}
          <Modal.Close asChild>
            <IconButton icon={X} label="Close" className="dialog-close" />
          </Modal.Close>
        </Modal.Content>
      </Modal.Portal>
    </Modal.Root>
  );
}
