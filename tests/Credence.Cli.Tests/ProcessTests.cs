using System.Diagnostics;

namespace Credence.Cli.Tests;

public sealed class ProcessTests : CommandTest
{
    [Theory]
    [InlineData("DOTNET_EnableAVX512")]
    [InlineData("DOTNET_EnableAVX2")]
    [InlineData("DOTNET_EnableHWIntrinsic")]
    public async Task A_processor_with_narrower_vectors_or_none_makes_the_same_plan(string feature)
    {
        using RealProcess process = new(["solve", Bakery, .. Briefly, "--json"], (feature, "0"));

        Assert.Equal(Solve(Bakery, "--json").Output, (await process.End()).Output);
    }

    [UnixTheory]
    [InlineData(RealProcess.Interrupt)]
    [InlineData(RealProcess.Terminate)]
    public async Task A_signal_ends_an_hour_of_search_with_a_plan_shown_and_written(int signal)
    {
        using RealProcess process = new(["solve", NamedPipe(), "--time", "3600", "-o", PathOf("plan.json")]);
        await using (StreamWriter problem = await OpenOnceRead())
        {
            await problem.WriteAsync(Triangle);
        }

        process.Send(signal);
        Outcome outcome = await process.End();

        Assert.Contains("this is the best plan so far", outcome.Words);
        Assert.Equal("", outcome.Error);

        // However far the search had come, its exit code is that of the plan that it wrote.
        Outcome check = Run("check", Save(Triangle), PathOf("plan.json"));
        Assert.Equal(("", outcome.Code), (check.Error, check.Code));
    }

    [UnixFact]
    public async Task A_second_interrupt_ends_the_process_wherever_it_is()
    {
        using RealProcess process = new(["solve", NamedPipe(), "-o", PathOf("plan.json")]);
        await using StreamWriter neverWritten = await OpenOnceRead();

        for (int presses = 0; presses < 200 && !process.HasEnded; presses++)
        {
            process.Send(RealProcess.Interrupt);
            await Task.Delay(150);
        }

        Assert.Equal(128 + RealProcess.Interrupt, (await process.End()).Code);
        Assert.False(File.Exists(PathOf("plan.json")));
    }

    [UnixTheory]
    [InlineData(RealProcess.Interrupt)]
    [InlineData(RealProcess.Terminate)]
    public async Task A_signal_while_a_file_is_being_written_leaves_no_draft(int signal)
    {
        using RealProcess process = new(["generate", "lifelike", "--stops", "100000", "-o", PathOf("day.json")]);
        DirectoryInfo folder = new(Folder);
        while (!process.HasEnded && !folder.EnumerateFiles().Any(file => file is { Exists: true, Length: > 0 }))
        {
            await Task.Delay(1);
        }

        process.Send(signal);
        await process.End();

        // On a busy machine the signal may come too late, and the file is then whole.
        Assert.Empty(Directory.GetFiles(Folder).Except([PathOf("day.json")]));
    }

    [Fact]
    public async Task A_closed_pipe_is_no_crash_and_the_file_is_still_written()
    {
        using RealProcess process = new(["solve", Save(Triangle), .. Briefly, "--json", "-o", PathOf("plan.json")]);

        Outcome outcome = await process.End(closeOutput: true);

        Assert.Equal((0, ""), (outcome.Code, outcome.Error));
        Assert.True(File.Exists(PathOf("plan.json")));
    }

    [Fact]
    public async Task A_pipe_gets_no_progress_and_no_escape_codes_whatever_the_environment()
    {
        using RealProcess process = new(
            ["solve", Bakery, "--time", "0.8", "--threads", "1"],
            ("TERM", "xterm-256color"),
            ("GITHUB_ACTIONS", "true"),
            ("LC_ALL", "de_DE.UTF-8"));

        Outcome outcome = await process.End();

        // A busy machine may overrun so short a time, and say so.
        Assert.Matches(@"^(This took \P{Cc}*\r?\n)?\z", outcome.Error);
        Assert.Contains("plan at credibility 0.8", outcome.Output);
        Assert.DoesNotContain('\e', outcome.Output);
    }

    private string NamedPipe()
    {
        using Process maker = Process.Start("mkfifo", [PathOf("pipe")]);
        maker.WaitForExit();
        return PathOf("pipe");
    }

    /// <summary>Opening waits for the command to read its problem, by when it is listening for signals.</summary>
    private Task<StreamWriter> OpenOnceRead() =>
        Task.Run(() => new StreamWriter(File.Open(PathOf("pipe"), FileMode.Open, FileAccess.Write, FileShare.Read)))
            .WaitAsync(RealProcess.Timeout);
}
