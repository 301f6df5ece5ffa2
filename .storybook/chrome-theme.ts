import { create, type ThemeVars } from 'storybook/theming'
import type { Theme } from 'tinct-ui'

/** Dresses Storybook's own sidebar, panels and docs pages in one of the kit's themes. */
export function chromeTheme({ colorScheme, colors, fonts, radii }: Theme): ThemeVars {
  return create({
    base: colorScheme,
    brandTitle: `<span style="display:flex;align-items:center;gap:10px;font-size:18px">
      <img src="./favicon.svg" alt="" width="24" height="24">Tinct</span>`,
    fontBase: fonts.body,
    fontCode: fonts.mono,
    colorPrimary: colors.primary.main,
    colorSecondary: colors.primary.main,
    appBg: colors.background,
    appContentBg: colors.surface,
    appPreviewBg: colors.background,
    appHoverBg: colors.primary.highlight,
    appBorderColor: colors.border,
    appBorderRadius: parseFloat(radii.normal),
    textColor: colors.font,
    textMutedColor: colors.fontMuted,
    textInverseColor: colors.background,
    barBg: colors.surface,
    barTextColor: colors.fontMuted,
    barHoverColor: colors.primary.main,
    barSelectedColor: colors.primary.main,
    buttonBg: colors.surfaceMuted,
    buttonBorder: colors.border,
    booleanBg: colors.surfaceMuted,
    booleanSelectedBg: colors.surface,
    inputBg: colors.surface,
    inputBorder: colors.border,
    inputTextColor: colors.font,
    inputBorderRadius: parseFloat(radii.small),
  })
}
