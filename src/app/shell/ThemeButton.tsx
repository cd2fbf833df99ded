import { Moon, Sun, SunMoon } from 'lucide-react';
import { useLayoutEffect, useState, type ReactNode } from 'react';
import { readSetting, writeSetting } from '../store/settings.ts';
import { IconButton } from '../../ui/Button.tsx';

const THEMES = {
  system: { icon: SunMoon, next: 'light' },
  light: { icon: Sun, next: 'dark' },
  dark: { icon: Moon, next: 'system' },
} as const;

function storedTheme(): keyof typeof THEMES {
  const stored = readSetting('theme');
  return stored === 'light' || stored === 'dark' ? stored : 'system';
}

export function ThemeButton(): ReactNode {
  const [theme, setTheme] = useState(storedTheme);
  const { icon, next } = THEMES[theme];

  useLayoutEffect(() => document.documentElement.setAttribute('data-theme', theme), [theme]);

  function change(): void {
    writeSetting('theme', next);
    setTheme(next);
  }
  return (
    <IconButton
      className="theme-button"
      data-repeats
      icon={icon}
      label={`Theme: ${theme}. Switch to ${next}`}
      onClick={change}
    />
  );
}
