import { styled } from 'tinct-ui'

export const tile = styled('div', {
  paddingBlock: 'small',
  paddingInline: 'normal',
  borderRadius: 'normal',
  backgroundColor: 'primary.highlight',
  color: 'primary.highlightContrast',
  fontSize: 'small',
  fontWeight: 'medium',
})
