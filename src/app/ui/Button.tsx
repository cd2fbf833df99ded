export { Button, IconButton } from '../../ui/Button.tsx';
