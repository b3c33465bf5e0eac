package org.pointsman.web.desk;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.input.InputException;
import org.sqlite.SQLiteConfig;

/** The desk's SQLite database: its tables, its lock, and transactions that are on the disk when they return. */
final class DeskDatabase implements AutoCloseable {
    private static final int FORMAT_VERSION = 1;
    private static final List<String> TABLES = List.of(
            "CREATE TABLE day (id INTEGER PRIMARY KEY, name TEXT NOT NULL, station TEXT NOT NULL, timetable TEXT NOT NULL)",
            "CREATE TABLE event (version INTEGER PRIMARY KEY, stored TEXT NOT NULL, kind TEXT NOT NULL, detail TEXT NOT NULL,"
                    + " day INTEGER NOT NULL REFERENCES day, state BLOB NOT NULL, plan BLOB NOT NULL)",
            "CREATE TABLE setting (name TEXT PRIMARY KEY, value TEXT NOT NULL)");

    /** Makes a value from the current row. */
    @FunctionalInterface
    interface RowReader<T> {
        T read(ResultSet row) throws SQLException;
    }

    /** One statement. Values are always bound, and never part of the SQL. */
    record Write(String sql, List<Object> values) {}

    private final String name;
    private final Connection connection;
    private final @Nullable FileChannel lock;

    private DeskDatabase(String name, Connection connection, @Nullable FileChannel lock) {
        this.name = name;
        this.connection = connection;
        this.lock = lock;
    }

    /** Creates the folder and the database if need be. Without a folder the database lives in memory. */
    static DeskDatabase open(@Nullable Path folder) {
        String name = folder == null
                ? ":memory:"
                : folder.resolve("desk.sqlite").toAbsolutePath().toString();
        FileChannel lock = folder == null ? null : lock(folder);
        DeskDatabase database = null;
        try {
            SQLiteConfig config = new SQLiteConfig();
            config.setJournalMode(SQLiteConfig.JournalMode.WAL);
            config.setSynchronous(SQLiteConfig.SynchronousMode.FULL);
            // As a URI, a name that holds a question mark is not taken for options.
            database = new DeskDatabase(
                    name,
                    config.createConnection("jdbc:sqlite:"
                            + (folder == null ? name : Path.of(name).toUri())),
                    lock);
            database.prepare();
            return database;
        } catch (SQLException | RuntimeException failure) {
            if (database != null) {
                database.close();
            }
            release(lock);
            throw failure instanceof InputException known ? known : unreadable(name, failure);
        }
    }

    /** The operating system frees the lock when the process ends, however it ends. */
    private static FileChannel lock(Path folder) {
        FileChannel channel = null;
        try {
            Files.createDirectories(folder);
            channel =
                    FileChannel.open(folder.resolve("desk.lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            if (channel.tryLock() == null) {
                throw new OverlappingFileLockException();
            }
            return channel;
        } catch (OverlappingFileLockException taken) {
            release(channel);
            throw new InputException(
                    folder.toString(), "another server is using this desk", "Stop it, or open its page.");
        } catch (IOException e) {
            release(channel);
            throw new InputException(
                    folder.toString(), "this is not a folder that can be written to", "Give --desk another one.");
        }
    }

    private void prepare() {
        int format = query("PRAGMA user_version", row -> row.getInt(1)).get(0);
        if (format == 0
                && query("SELECT name FROM sqlite_master", row -> row.getString(1))
                        .isEmpty()) {
            write(Stream.concat(TABLES.stream(), Stream.of("PRAGMA user_version = " + FORMAT_VERSION))
                    .map(sql -> new Write(sql, List.of()))
                    .toList());
        } else if (format != FORMAT_VERSION) {
            throw new InputException(
                    name,
                    format > FORMAT_VERSION
                            ? "a later release of Pointsman wrote this desk"
                            : "this database is not a desk",
                    "Give --desk another folder.");
        }
    }

    synchronized <T> List<T> query(String sql, RowReader<T> reader, Object... values) {
        try (PreparedStatement statement = bind(sql, List.of(values));
                ResultSet row = statement.executeQuery()) {
            List<T> rows = new ArrayList<>();
            while (row.next()) {
                rows.add(reader.read(row));
            }
            return rows;
        } catch (SQLException | UncheckedIOException e) {
            throw unreadable(name, e);
        }
    }

    /** Makes all the writes, or none. */
    synchronized void write(List<Write> writes) {
        try (Statement control = connection.createStatement()) {
            control.execute("BEGIN IMMEDIATE");
            try {
                for (Write write : writes) {
                    try (PreparedStatement statement = bind(write.sql, write.values)) {
                        statement.execute();
                    }
                }
                control.execute("COMMIT");
            } catch (SQLException failure) {
                rollBack(control, failure);
                throw failure;
            }
        } catch (SQLException failure) {
            throw new DeskRefusal(
                    DeskRefusal.Reason.NOT_STORED,
                    "the desk could not be stored, so nothing was changed: " + failure.getMessage()
                            + ". Check the disk.");
        }
    }

    /** After some failures, such as a full disk, SQLite has rolled back already. */
    private static void rollBack(Statement control, SQLException cause) {
        try {
            control.execute("ROLLBACK");
        } catch (SQLException already) {
            cause.addSuppressed(already);
        }
    }

    private PreparedStatement bind(String sql, List<Object> values) throws SQLException {
        PreparedStatement statement = connection.prepareStatement(sql);
        for (int at = 0; at < values.size(); at++) {
            statement.setObject(at + 1, values.get(at));
        }
        return statement;
    }

    private static InputException unreadable(String name, Exception cause) {
        return new InputException(
                name,
                "the desk cannot be read: " + cause.getMessage(),
                "Restore it from a copy, or give --desk another folder.");
    }

    @Override
    public synchronized void close() {
        try {
            connection.close();
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        } finally {
            release(lock);
        }
    }

    private static void release(@Nullable FileChannel lock) {
        try {
            if (lock != null) {
                lock.close();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
