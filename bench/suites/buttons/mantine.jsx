import { Button, MantineProvider, useMantineColorScheme } from '@mantine/core'
import '@mantine/core/styles/baseline.css'
import '@mantine/core/styles/default-css-variables.css'
import '@mantine/core/styles/global.css'
import '@mantine/core/styles/UnstyledButton.css'
import '@mantine/core/styles/Button.css'
import { startReact } from './react-app.jsx'

const VARIANTS = ['filled', 'outline', 'subtle']
const COLORS = ['blue', 'green', 'orange', 'red']

export function start(root) {
  return startReact(root, {
    Provider: MantineProvider,
    useSetScheme: () => useMantineColorScheme().setColorScheme,
    buttonOf: ({ label, variant, color }) => (
      <Button
        key={label}
        variant={VARIANTS[variant]}
        color={COLORS[color]}
        style={{ margin: '0.25rem', minWidth: '9rem' }}
      >
        {label}
      </Button>
    ),
  })
}
