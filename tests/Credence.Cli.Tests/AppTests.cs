using Credence.Cli.Terminal;

namespace Credence.Cli.Tests;

public sealed class AppTests : CommandTest
{
    [Fact]
    public void A_fault_of_ours_is_one_line_and_exit_1()
    {
        AggregateException fault = new(new InvalidOperationException("two\nlines"));

        Outcome outcome = Run(
            process => process with { Elapsed = () => throw fault },
            "solve", Save(Triangle), "--time", "1");

        Assert.Equal(1, outcome.Code);
        outcome.AssertError("a fault of ours", "InvalidOperationException", "lines");
    }

    [Fact]
    public void A_full_disk_under_standard_output_is_exit_1_and_the_file_is_still_written()
    {
        Outcome outcome = Run(
            process => process with { Output = new StandardStream(new FullDisk()) },
            "check", Save(Triangle), SavePlan("van 1: inn mill"), "-o", PathOf("copy.json"));

        Assert.Equal(1, outcome.Code);
        outcome.AssertError("No space left");
        Assert.True(File.Exists(PathOf("copy.json")));
    }

    [Fact]
    public void The_exit_code_speaks_even_if_standard_error_cannot() =>
        Assert.Equal(2, Run(process => process with { Error = new StandardStream(new FullDisk()) }, "solve").Code);

    private sealed class FullDisk : MemoryStream
    {
        public override void Write(ReadOnlySpan<byte> buffer) => throw new IOException("No space left on device");
    }
}
