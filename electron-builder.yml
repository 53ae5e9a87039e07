appId: org.glowdot.studio
productName: Glowdot
copyright: Copyright © The Glowdot authors
icon: out/icon.png
directories:
  output: release
publish: null
# The native packages come prebuilt against N-API, so they suit every Electron.
npmRebuild: false
electronLanguages: [en, en-US]

files:
  - out/**
  - '!out/THIRD-PARTY-NOTICES.txt'
  - '!**/node_modules/node-addon-api/**'
  - '!**/node_modules/**/{src,vendor,gyp,hidapi}/**/*.{c,cc,cpp,h}'
  - '!**/node_modules/{@julusian/freetype2,node-hid}/{src,vendor,gyp,hidapi}/**'
  - '!**/node_modules/@resvg/resvg-wasm/{index.min.js,index.mjs}'
  - '!**/node_modules/**/*.{map,ts,md,gyp,gypi}'
  - '!**/prebuilds/!(*${platform}-${arch}|*${platform}-x64+arm64)/**'
  - '!**/prebuilds/**/*.musl.node'
asarUnpack:
  - '**/*.node'
  - '**/node_modules/@resvg/resvg-wasm/**'
extraResources:
  - LICENSE
  - { from: out/THIRD-PARTY-NOTICES.txt, to: THIRD-PARTY-NOTICES.txt }
  - firmware/**

fileAssociations:
  - ext: glowdot
    name: Glowdot project
    description: Glowdot project
    mimeType: application/x-glowdot
    role: Editor

win:
  target: nsis
nsis:
  oneClick: false
  # electron-builder registers file associations only for an install for all users.
  perMachine: true
  allowToChangeInstallationDirectory: true
mac:
  target: dmg
  category: public.app-category.developer-tools
linux:
  target: AppImage
  # The name glowdot belongs to the command line.
  executableName: glowdot-studio
  category: Development
