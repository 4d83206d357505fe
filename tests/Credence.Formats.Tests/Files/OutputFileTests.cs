using System.Runtime.Versioning;

namespace Credence.Formats.Tests;

public sealed class OutputFileTests : IDisposable
{
    private static readonly Problem Problem = ProblemFile.Parse(Samples.ProblemJson);
    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_file_is_replaced_by_UTF8_without_a_mark()
    {
        string path = folder.Add("problem.json", new byte[10_000]);

        ProblemFile.Write(Problem, path);

        Assert.Equal(System.Text.Encoding.UTF8.GetBytes(Samples.ProblemJson), File.ReadAllBytes(path));
        Assert.Equal(["problem.json"], folder.Names);
    }

    [Theory]
    [InlineData("plan.json", "{")]
    [InlineData("plan.SOL", "Route #1:")]
    public void The_extension_chooses_a_plans_format(string name, string firstLine)
    {
        PlanFile.Write(Checker.Check(Problem, PlanFile.Parse(Samples.PlanJson, Problem)), folder.PathOf(name));

        Assert.Equal(firstLine, File.ReadLines(folder.PathOf(name)).First());
    }

    [Fact]
    public void A_write_that_fails_leaves_the_old_file_and_no_litter()
    {
        string path = folder.Add("plan.json", [1, 2]);

        Assert.Throws<IOException>(() => OutputFile.Write(path, stream =>
        {
            stream.WriteByte(3);
            throw new IOException("The disk is full.");
        }));

        Assert.Equal([1, 2], File.ReadAllBytes(path));
        Assert.Equal(["plan.json"], folder.Names);
    }

    [Fact]
    public void Asking_whether_a_path_is_writable_changes_nothing()
    {
        string path = folder.Add("old.json", [1, 2]);
        DateTime written = File.GetLastWriteTimeUtc(path);

        ProblemFile.EnsureWritable(path);
        PlanFile.EnsureWritable(folder.PathOf("new.sol"));

        Assert.Equal([1, 2], File.ReadAllBytes(path));
        Assert.Equal(written, File.GetLastWriteTimeUtc(path));
        Assert.Equal(["old.json"], folder.Names);
    }

    [Theory]
    [InlineData("plan.txt", "end the name in .json, .sol, ")]
    [InlineData("plan", "no extension")]
    [InlineData("absent/plan.json", "folder does not exist")]
    [InlineData("folder.json", "is a folder")]
    public void An_unusable_path_is_refused(string name, string words)
    {
        Directory.CreateDirectory(folder.PathOf("folder.json"));

        Refused.At(folder.PathOf(name), words, () => PlanFile.EnsureWritable(folder.PathOf(name)));
    }

    [Fact]
    public void A_name_too_long_for_the_system_is_refused_up_front() =>
        Assert.Throws<InputException>(() => ProblemFile.EnsureWritable(folder.PathOf($"{new string('a', 300)}.json")));

    [Fact]
    public void A_problem_cannot_be_a_sol_file() =>
        Refused.At("problem.sol", "cannot be written as .sol", () => ProblemFile.Write(Problem, "problem.sol"));

    [Fact]
    public void A_stream_is_left_open()
    {
        using MemoryStream stream = new();

        ProblemFile.Write(Problem, stream);

        Assert.True(stream.CanWrite && stream.Length > 0);
    }

    [UnixFact]
    [UnsupportedOSPlatform("windows")]
    public void A_link_stays_a_link_and_a_private_file_stays_private()
    {
        string path = folder.Add("real.json", []);
        File.SetUnixFileMode(path, UnixFileMode.UserRead | UnixFileMode.UserWrite);
        File.CreateSymbolicLink(folder.PathOf("link.json"), "real.json");

        ProblemFile.Write(Problem, folder.PathOf("link.json"));

        Assert.Equal(Samples.ProblemJson, File.ReadAllText(path));
        Assert.Equal(UnixFileMode.UserRead | UnixFileMode.UserWrite, File.GetUnixFileMode(path));
        Assert.Equal("real.json", new FileInfo(folder.PathOf("link.json")).LinkTarget);
    }

    [UnprivilegedFact]
    public void A_read_only_file_is_refused()
    {
        string path = folder.Add("kept.json", []);
        File.SetAttributes(path, FileAttributes.ReadOnly);

        Refused.At(path, "may not write", () => ProblemFile.EnsureWritable(path));
        File.SetAttributes(path, FileAttributes.Normal);
    }

    private sealed class UnixFactAttribute : FactAttribute
    {
        public UnixFactAttribute() => Skip = OperatingSystem.IsWindows() ? "Windows has no file modes." : null;
    }

    private sealed class UnprivilegedFactAttribute : FactAttribute
    {
        public UnprivilegedFactAttribute() =>
            Skip = Environment.IsPrivilegedProcess ? "Root may write any file." : null;
    }
}
