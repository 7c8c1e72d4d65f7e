package dev.vigia.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/** Recognises a folder on another machine. SQLite's locks and its write-ahead log are not reliable there. */
final class NetworkShares {
    private NetworkShares() {}

    static boolean holds(Path folder) {
        try {
            return isShare(
                    folder.toRealPath().toString(), Files.getFileStore(folder).type());
        } catch (IOException mountNotListed) {
            return false;
        }
    }

    /** Windows gives a share's type as NTFS, so there only a UNC path tells. */
    static boolean isShare(String path, String fileSystemType) {
        return path.startsWith("\\\\")
                || fileSystemType
                        .toLowerCase(Locale.ROOT)
                        .matches(
                                "nfs\\d?|cifs|smb\\w*|afs|afpfs|9p|ceph|lustre|webdav|(fuse\\.)?(sshfs|glusterfs|davfs|rclone|s3fs)");
    }
}
