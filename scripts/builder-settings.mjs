/** The first Electron with a fuse for the privileges of file: pages. */
const FILE_FUSE_FROM = 29;

/**
 * What a build lays over electron-builder.yml, given its surroundings.
 * @param {NodeJS.ProcessEnv} env
 * @param {string} electronVersion
 * @returns {import('electron-builder').Configuration}
 */
export function builderSettings(env, electronVersion) {
  const dist = env.ELECTRON_OVERRIDE_DIST_PATH;
  return {
    ...(dist && { electronDist: dist, electronVersion }),
    ...(parseInt(electronVersion) >= FILE_FUSE_FROM && {
      electronFuses: { grantFileProtocolExtraPrivileges: false },
    }),
    // electron-builder notarises by itself when it finds Apple's credentials, which an ad hoc signature would fail.
    mac:
      env.CSC_LINK || env.CSC_NAME
        ? { identity: env.CSC_NAME || 'Developer ID Application' }
        : { notarize: false },
  };
}
