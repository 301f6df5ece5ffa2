// The floor: it clones a template, is told what changed, and has one listener for all rows.

export function start(root) {
  const template = document.createElement('template')
  template.innerHTML =
    '<tr><td class="id"> </td><td><a> </a></td><td><button>Remove</button></td></tr>'
  const blank = document.importNode(template.content.firstChild, true)
  const body = root.appendChild(document.createElement('table')).createTBody()
  let rows = []

  function append(more) {
    for (const { id, label } of more) {
      const node = blank.cloneNode(true)
      const idCell = node.firstChild
      const text = idCell.nextSibling.firstChild.firstChild
      idCell.firstChild.data = id
      text.data = label
      rows.push({ node, text, label })
      body.appendChild(node)
    }
  }

  body.addEventListener('click', ({ target }) => {
    const node = target.closest('button')?.closest('tr')
    rows = rows.filter((row) => row.node !== node)
    node?.remove()
  })

  return {
    append,
    set(next) {
      body.textContent = ''
      rows = []
      append(next)
    },
    markEveryTenth(mark) {
      for (let index = 0; index < rows.length; index += 10) {
        rows[index].text.data = rows[index].label += mark
      }
    },
    swap(a, b) {
      const [first, second] = [rows[a], rows[b]]
      const afterSecond = second.node.nextSibling
      body.insertBefore(second.node, first.node)
      body.insertBefore(first.node, afterSecond)
      rows[a] = second
      rows[b] = first
    },
  }
}
