import { Button, ChakraProvider, defaultSystem } from '@chakra-ui/react'
import { ThemeProvider, useTheme } from 'next-themes'
import { startReact } from './react-app.jsx'

const VARIANTS = ['solid', 'outline', 'ghost']
const COLORS = ['blue', 'green', 'orange', 'red']

export function start(root) {
  return startReact(root, {
    // Chakra UI leaves the colour mode to next-themes.
    Provider: ({ children }) => (
      <ChakraProvider value={defaultSystem}>
        <ThemeProvider attribute="class" disableTransitionOnChange>
          {children}
        </ThemeProvider>
      </ChakraProvider>
    ),
    useSetScheme: () => useTheme().setTheme,
    buttonOf: ({ label, variant, color }) => (
      <Button
        key={label}
        variant={VARIANTS[variant]}
        colorPalette={COLORS[color]}
        css={{ margin: '1', minWidth: '9rem' }}
      >
        {label}
      </Button>
    ),
  })
}
