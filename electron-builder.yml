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
  - '!**/prebuilds/**/*.musl.node'
asarUnpack:
  - '**/*.node'
  - '**/node_modules/@resvg/resvg-wasm/**'
extraResources:
  - LICENSE
  - { from: out/THIRD-PARTY-NOTICES.txt, to: THIRD-PARTY-NOTICES.txt }
  - firmware/**

electronFuses:
  # The glowdot command is this program, run as Node.
  runAsNode: true
  enableNodeOptionsEnvironmentVariable: false
  enableNodeCliInspectArguments: false
  enableEmbeddedAsarIntegrityValidation: true
  onlyLoadAppFromAsar: true

fileAssociations:
  - ext: glowdot
    name: Glowdot project
    description: Glowdot project
    mimeType: application/x-glowdot
    role: Editor

# Each target names its own native files, since ${platform} is the machine that builds. It names out/ again, since
# a list of nothing but exclusions would pack the whole checkout.
win:
  target: nsis
  files:
    - out/main/**
    - '!**/prebuilds/!(*win32-${arch})/**'
  extraFiles:
    - { from: packaging/windows/glowdot.cmd, to: bin/glowdot.cmd }
  extraResources:
    - { from: packaging/windows/path.ps1, to: path.ps1 }
nsis:
  oneClick: false
  # electron-builder registers file associations only for an install for all users.
  perMachine: true
  allowToChangeInstallationDirectory: true
  include: packaging/windows/installer.nsh
mac:
  target:
    - { target: dmg, arch: [arm64, x64] }
  artifactName: ${productName}-${version}-${arch}.${ext}
  category: public.app-category.developer-tools
  # Ad hoc: Apple Silicon calls an unsigned app damaged. scripts/package.mjs uses a certificate when it has one.
  identity: '-'
  hardenedRuntime: true
  entitlements: packaging/mac/entitlements.plist
  entitlementsInherit: packaging/mac/entitlements.plist
  files:
    - out/main/**
    - '!**/prebuilds/!(*darwin-${arch}|darwin-x64+arm64)/**'
  extraResources:
    - { from: packaging/mac/glowdot, to: bin/glowdot }
linux:
  target: AppImage
  # The name glowdot belongs to the command line.
  executableName: glowdot-studio
  category: Development
  files:
    - out/main/**
    - '!**/prebuilds/!(*linux-${arch})/**'
appImage:
  # Its launcher drops the sandbox only where the kernel gives no user namespaces. The default always does.
  executableArgs: []
